static class Order
{
    static int Discount(bool member, int count)
    {
        int discount;
        if (member) discount = 10;
        else if (count < 3) discount = 0;
        return discount;
    }

    static int FirstLarge(int[] totals)
    {
        int total;
        bool found = false;
        foreach (int each in totals)
            if (each > 100 && !found) { total = each; found = true; }
        return found ? total : 0;
    }
}
