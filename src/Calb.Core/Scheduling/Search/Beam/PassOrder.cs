using Calb.Scheduling.Search.Bounds;

namespace Calb.Scheduling.Search.Beam;

/// <summary>What a pass is asked to do.</summary>
/// <param name="Width">The most states in a layer.</param>
/// <param name="Upper">Only schedules shorter than this matter.</param>
/// <param name="Techniques">The pruning rules to use.</param>
/// <param name="Balance">The section's balance bound, once it is worth building.</param>
/// <param name="Ahead">What the opposite direction has learnt.</param>
/// <param name="Urgency">The bonus in rank for starting each task.</param>
internal readonly record struct PassOrder(int Width, long Upper, Techniques Techniques, BalanceBound? Balance, WasteAhead? Ahead, long[] Urgency);
