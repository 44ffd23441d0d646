namespace Site;

static class Limits
{
    public const bool Always = true;
}
