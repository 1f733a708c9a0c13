using AutoMapper;

record Order(int Id);

record OrderView(int Id);

class Orders(IMapper mapper, Mapper concrete) : Profile
{
    void Run(Order order, OrderView view)
    {
        CreateMap<Order, OrderView>().ReverseMap();
        mapper.Map(order, view);
        concrete.Map(order, view);
        mapper.Map(order, view, options => options.Items["page"] = 1);
        mapper.Map(order, view, typeof(Order), typeof(OrderView));
        mapper.Map<OrderView>(order); //! RVC0001
        concrete.Map<Order, OrderView>(order); //! RVC0001
        mapper.Map<Order, OrderView>(order, options => options.Items["page"] = 1); //! RVC0001
        mapper.Map(order, typeof(Order), typeof(OrderView)); //! RVC0001
    }
}
