using System;

class Orders
{
    static decimal Price(string item, bool member)
    {
        decimal discount;
        if (member && item != "gift card")
            discount = 0.1m;
        else if (!member)
            discount = 0m;
        return 100m * (1 - discount);
    }

    static bool TryCount(string text, out int count)
    {
        try
        {
            count = int.Parse(text);
            return true;
        }
        catch (FormatException)
        {
            count = 0;
        }
        return false;
    }
}
