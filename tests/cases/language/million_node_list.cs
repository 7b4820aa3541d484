// A list of a million nodes is built, walked, reversed and dropped.
// stress: 1000000 -> 300
class Node {
    public int value;
    public Node next;
    public Node(int value, Node next) { this.value = value; this.next = next; }
}

class Program {
    static Node Build(int count) {
        Node head = null;
        for (int i = 1; i <= count; i++) head = new Node(i, head);
        return head;
    }

    static void Main() {
        Node head = Build(1000000);
        long sum = 0;
        for (Node n = head; n != null; n = n.next) sum += n.value;
        Console.WriteLine("head " + head.value + " sum " + sum);
        Node reversed = null;
        while (head != null) { Node rest = head.next; head.next = reversed; reversed = head; head = rest; }
        Console.WriteLine("reversed starts " + reversed.value + "," + reversed.next.value);
        reversed = null;
        head = Build(1000000);
        Console.WriteLine("second list is alive at the end: " + head.value);
    }
}
