using FluentValidation;
using FluentValidation.TestHelper;

record Order(string Name, int Count, List<string> Tags);

static class Rules
{
    public static IRuleBuilderOptions<T, string> IsName<T>(this IRuleBuilder<T, string> rule) => rule.MaximumLength(80);
}

class OrderValidator : AbstractValidator<Order>
{
    public OrderValidator()
    {
        RuleFor(order => order.Name).NotEmpty().WithMessage("No name");
        RuleFor(order => order.Name).IsName();
        RuleFor(order => order.Name).Custom((name, context) => { });
        RuleForEach(order => order.Tags).NotNull();
        When(order => order.Count > 0, () => RuleFor(order => order.Tags).NotEmpty());
        RuleFor(order => order.Count); //! RVC0001
    }

    static async Task Use(IValidator<Order> validator, OrderValidator concrete, Order order)
    {
        validator.ValidateAndThrow(order);
        validator.Validate(order, options => options.ThrowOnFailures());
        validator.TestValidate(order).ShouldHaveValidationErrorFor(o => o.Name).WithErrorMessage("No name");
        validator.Validate(order); //! RVC0001
        await concrete.ValidateAsync(order); //! RVC0001
        validator.TestValidate(order); //! RVC0001
    }
}
