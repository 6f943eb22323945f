namespace Calb.Engines;

/// <summary>The only way in for an outside solver's bound. It stays a claim, which a plan can overturn.</summary>
internal interface IClaimTaker
{
    Trust Trust { get; }

    /// <summary>
    /// Takes the claim that no plan has a lower value. <see cref="long.MaxValue"/> says that none exists.
    /// </summary>
    void Claim(long bound);
}
