using Calb.Engines;

namespace Calb.Scheduling;

/// <summary>An engine for one station.</summary>
internal interface IStationEngine : IEngine<Instance, StationIncumbent>;
