using AutoFixture;

class Order
{
    public int Total { get; set; }
}

class OrderTests(Fixture fixture)
{
    void Run()
    {
        fixture.Freeze<Order>();
        fixture.Customize(new NoAutoPropertiesCustomization(typeof(Order)));
        fixture.Customize<Order>(composer => composer.With(order => order.Total, 1));
        fixture.Build<Order>().With(order => order.Total, 1); //! RVC0001
    }
}
