namespace Site.Parts;

partial class Card<T>
{
    const bool FromCodeBehind = true;

    int F() { int v; if (FromMarkupFile) v = 1; return v; }
}
