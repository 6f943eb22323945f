using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace Calb.Tests.Campaigns;

/// <summary>A real Slurm of two nodes on 127.0.0.1, with a configuration, key and munge socket of its own. It touches no Slurm of the machine.</summary>
internal sealed class Cluster : IDisposable
{
    private readonly Workspace home = new();
    private readonly List<Process> daemons = [];

    public Cluster()
    {
        try
        {
            Start();
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>What makes Slurm's programs talk to this cluster. None may run without it, since it would look for a controller on the network.</summary>
    public (string, string) Environment => ("SLURM_CONF", home.PathOf("slurm.conf"));

    public Tool Run(string program, params string[] args) => Workspace.Finish(home.Start(Places.Program(program), args, Environment));

    public string Logs() =>
        string.Concat(Directory.GetFiles(home.Folder, "*.log")
            .Select(log => $"\n{Path.GetFileName(log)}:\n{string.Join('\n', File.ReadLines(log).TakeLast(15))}"));

    public void Dispose()
    {
        // A running task is no child of a daemon, so Slurm must end it.
        if (daemons.Count == 4 && daemons.TrueForAll(daemon => !daemon.HasExited))
        {
            Run("scancel", "--partition=main", "--signal=KILL", "--full");
            Run("scancel", "--partition=main");
            for (int tries = 0; tries < 100 && Run("squeue", "--noheader").Out.Length > 0; tries++)
                Thread.Sleep(200);
        }

        home.Dispose();
    }

    private static string Daemon(string name) => File.Exists($"/usr/sbin/{name}") ? $"/usr/sbin/{name}" : Places.Program(name);

    private static int[] FreePorts(int count)
    {
        TcpListener[] listeners = [.. Enumerable.Range(0, count).Select(_ => new TcpListener(IPAddress.Loopback, 0))];
        Array.ForEach(listeners, listener => listener.Start());
        int[] ports = Array.ConvertAll(listeners, listener => ((IPEndPoint)listener.LocalEndpoint).Port);
        Array.ForEach(listeners, listener => listener.Dispose());
        return ports;
    }

    private void Start()
    {
        (string munged, string controller, string node) = (Daemon("munged"), Daemon("slurmctld"), Daemon("slurmd"));
        Places.Program("sbatch");

        // Told not to listen everywhere, Slurm listens on the address of the machine's name.
        string address = Run("getent", "--service=files", "ahostsv4", Dns.GetHostName()).Out.Split(' ')[0];
        Assert.SkipUnless(address == "127.0.0.1", $"/etc/hosts does not give {Dns.GetHostName()} the address 127.0.0.1, so Slurm would listen on another.");
        (string folder, string user, int[] ports) = (home.Folder, System.Environment.UserName, FreePorts(3));
        File.WriteAllBytes(home.PathOf("munge.key"), System.Security.Cryptography.RandomNumberGenerator.GetBytes(128));
        File.WriteAllText(home.PathOf("slurm.conf"), $"""
            ClusterName=calb
            SlurmctldHost=localhost(127.0.0.1)
            SlurmctldPort={ports[0]}
            SlurmUser={user}
            SlurmdUser={user}
            AuthType=auth/munge
            AuthInfo=socket={folder}/munge.socket
            CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
            StateSaveLocation={folder}/state
            SlurmdSpoolDir={folder}/spool-%n
            SlurmctldPidFile={folder}/controller.pid
            SlurmdPidFile={folder}/%n.pid
            SlurmctldLogFile={folder}/controller.log
            SlurmdLogFile={folder}/%n.log
            ProctrackType=proctrack/linuxproc
            TaskPlugin=task/none
            MpiDefault=none
            MailProg=/bin/true
            SelectType=select/cons_tres
            SelectTypeParameters=CR_CPU
            SchedulerParameters=batch_sched_delay=0,sched_interval=1,sched_min_interval=0
            SlurmdParameters=config_overrides
            MessageTimeout=30
            ReturnToService=2
            NodeName=one NodeHostname=localhost NodeAddr=127.0.0.1 Port={ports[1]} CPUs=1
            NodeName=two NodeHostname=localhost NodeAddr=127.0.0.1 Port={ports[2]} CPUs=1
            PartitionName=main Nodes=one,two Default=YES State=UP

            """);
        Launch(munged, "--foreground", "--force", $"--key-file={folder}/munge.key", $"--socket={folder}/munge.socket",
            $"--pid-file={folder}/munge.pid", $"--seed-file={folder}/munge.seed", "--origin=127.0.0.1");
        Await(() => File.Exists(home.PathOf("munge.pid")) && Path.Exists(home.PathOf("munge.socket")));
        Launch(controller, "-D");
        Await(() => Run("scontrol", "ping").Out.Contains("is UP", StringComparison.Ordinal));
        Launch(node, "-D", "-N", "one");
        Launch(node, "-D", "-N", "two");
        Await(() => Run("sinfo", "--noheader", "--Node", "--format=%t").Out == "idle\nidle\n");
    }

    private void Launch(string program, params string[] args)
    {
        Process daemon = home.Start(program, args, Environment);
        daemon.BeginOutputReadLine();
        daemon.BeginErrorReadLine();
        daemons.Add(daemon);
    }

    private void Await(Func<bool> ready) => Workspace.Until(() =>
    {
        if (daemons.Find(daemon => daemon.HasExited) is { } dead)
            Assert.Fail($"{dead.StartInfo.FileName} ended with {dead.ExitCode}.{Logs()}");
        return ready();
    }, Logs);
}
