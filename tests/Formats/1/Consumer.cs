using System;
using System.Threading.Tasks;

class Consumer
{
    void Library(Acme.Cart cart, Acme.Legacy legacy)
    {
        cart.Total(); // RVC0001
        cart.Log();
        cart.Put();
        cart.Modelled();
        cart.Locked(() => cart.Log());
        legacy.Old();
        legacy.Stripped(); // RVC0001
        legacy.Try(); // RVC0001
    }

    void Modelled(Shop.Till till, Shop.Old old)
    {
        till.Count(); // RVC0001
        till.Pay(1); // RVC0001
        till.Pay();
        till.Open();
        till.PrintAsync();
        till.Throws(() => till.Count());
        till.Received().Count();
        till.Retry(() => till.Pay());
        old.Count();
        old.Print(); // RVC0001
    }

    void Accepted(string text)
    {
        text.Trim();
        text.Trim();
        new object();
    }
}

namespace Shop
{
    class Receipt { }

    class Old
    {
        public int Count() => 0;
        public Receipt Print() => null;
    }

    class Till
    {
        public int Count() => 0;
        public int Pay() => 0;
        public int Pay(int amount) => amount;
        public Till Open() => this;
        public Task PrintAsync() => null;
        public void Throws(Action act) { }
        public Till Received() => this;
        public T Retry<T>(Func<T> body) => body();
    }
}
