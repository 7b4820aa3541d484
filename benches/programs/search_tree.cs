// A binary search tree: chasing references, by loop and by recursion.
class Tree
{
    public int Key, Count = 1;
    public Tree Left, Right;

    public Tree(int key) { Key = key; }
}

class Program
{
    static Tree Insert(Tree tree, int key)
    {
        if (tree == null) return new Tree(key);
        if (key < tree.Key) tree.Left = Insert(tree.Left, key);
        else if (key > tree.Key) tree.Right = Insert(tree.Right, key);
        else tree.Count++;
        return tree;
    }

    static int Find(Tree tree, int key)
    {
        while (tree != null && tree.Key != key) tree = key < tree.Key ? tree.Left : tree.Right;
        return tree == null ? 0 : tree.Count;
    }

    static void Main()
    {
        int seed = 1, found = 0;
        for (int round = 0; round < 150; round++)
        {
            Tree root = null;
            for (int i = 0; i < 3000; i++)
            {
                seed = (seed * 75 + 74) % 65537;
                root = Insert(root, seed % 5000);
            }
            for (int key = 0; key < 5000; key++) found += Find(root, key) * (key % 3);
        }
        Console.WriteLine("found " + found);
    }
}
