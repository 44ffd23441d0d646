class Search
{
    static int FirstNegative(int[] numbers)
    {
        int found;
        foreach (int number in numbers)
        {
            if (number < 0)
            {
                found = number;
                goto Done;
            }
        }
        found = 0;
    Done:
        return found;
    }
}
