/// Which way a number is rounded.
public enum MidpointRounding
{
    /// To the nearest, with a half going to the even neighbour, or away from zero.
    ToEven, AwayFromZero,

    /// Always in that direction.
    ToZero, ToNegativeInfinity, ToPositiveInfinity
}
