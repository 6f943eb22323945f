using Calb.Engines;

namespace Calb.Balancing;

/// <summary>An engine for a line.</summary>
internal interface ILineEngine : IEngine<LineInstance, LineIncumbent>;
