// Inheritance, virtual methods, properties, an enum, decimal arithmetic and foreach over a class.
enum Outcome { Done, Refused }

abstract class Account
{
    static int opened;
    readonly int number = ++opened;
    protected decimal balance;

    public decimal Balance { get { return balance; } }

    protected abstract string Kind { get; }

    /// How far below zero the balance may go.
    protected virtual decimal Overdraft { get { return 0; } }

    public abstract void EndMonth();

    public void Deposit(decimal amount) { balance += amount; }

    public Outcome TransferTo(Account other, decimal amount)
    {
        if (balance - amount < -Overdraft) return Outcome.Refused;
        balance -= amount;
        other.Deposit(amount);
        return Outcome.Done;
    }

    public override string ToString()
    {
        return string.Format("#{0} {1,-8} {2,10}", number, Kind, balance);
    }
}

class Current : Account
{
    const decimal Fee = 2.50m;

    protected override string Kind { get { return "current"; } }

    protected override decimal Overdraft { get { return 500; } }

    public override void EndMonth() { balance -= Fee; }
}

class Savings : Account
{
    readonly decimal yearlyRate;

    public Savings(decimal yearlyRate) { this.yearlyRate = yearlyRate; }

    protected override string Kind { get { return "savings"; } }

    public override void EndMonth()
    {
        long cents = (long)(balance * yearlyRate / 12 * 100);
        balance += cents * 0.01m;
    }
}

// Anything with GetEnumerator, MoveNext and Current works in foreach.
class Bank
{
    readonly Account[] accounts;
    int position;

    public Bank(params Account[] accounts) { this.accounts = accounts; }

    public Bank GetEnumerator() { return new Bank(accounts); }

    public bool MoveNext() { return ++position <= accounts.Length; }

    public Account Current { get { return accounts[position - 1]; } }
}

class Program
{
    static void Main()
    {
        Account wages = new Current(), holiday = new Savings(0.03m);
        Bank bank = new Bank(wages, holiday);
        for (int month = 1; month <= 4; month++)
        {
            wages.Deposit(1200.00m);
            Outcome outcome = wages.TransferTo(holiday, 600 * month);
            Console.WriteLine("Month " + month + ", transfer: " + outcome);

            decimal total = 0;
            foreach (Account account in bank)
            {
                account.EndMonth();
                total += account.Balance;
                Console.WriteLine("  " + account);
            }
            Console.WriteLine("  {0,-11} {1,10}", "total", total);
        }
    }
}
