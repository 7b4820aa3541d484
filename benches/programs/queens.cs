// Backtracking: an object whose fields are arrays, and a recursive instance method.
class Board
{
    readonly int size;
    readonly bool[] column, rising, falling;
    public int Solutions;

    public Board(int size)
    {
        this.size = size;
        column = new bool[size];
        rising = new bool[2 * size];
        falling = new bool[2 * size];
    }

    public void Place(int row)
    {
        if (row == size) { Solutions++; return; }
        for (int c = 0; c < size; c++)
        {
            if (column[c] || rising[row + c] || falling[row - c + size]) continue;
            column[c] = true; rising[row + c] = true; falling[row - c + size] = true;
            Place(row + 1);
            column[c] = false; rising[row + c] = false; falling[row - c + size] = false;
        }
    }
}

class Program
{
    static void Main()
    {
        for (int round = 0; round < 2; round++)
        {
            Board board = new Board(12);
            board.Place(0);
            Console.WriteLine("solutions " + board.Solutions);
        }
    }
}
