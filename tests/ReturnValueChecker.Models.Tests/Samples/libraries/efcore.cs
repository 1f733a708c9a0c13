using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Migrations;

class Order
{
    public int Id { get; set; }
    public string Name { get; set; }
    public Order Parent { get; set; }
    public List<Order> Parts { get; set; }
}

static class Conventions
{
    public static PropertyBuilder<string> IsName(this PropertyBuilder<string> property) => property.HasMaxLength(80);
    public static EntityTypeBuilder<T> IsAudited<T>(this EntityTypeBuilder<T> entity) where T : class => entity;
    public static ModelBuilder Seed(this ModelBuilder model) => model;
}

class Shop : DbContext
{
    public DbSet<Order> Orders { get; set; }

    protected override void OnConfiguring(DbContextOptionsBuilder options) => options.EnableDetailedErrors();

    protected override void OnModelCreating(ModelBuilder model)
    {
        model.Seed();
        model.Entity<Order>();
        model.Entity<Order>(order =>
        {
            order.ToTable("Orders").IsAudited();
            order.Property(o => o.Id);
            order.Property(o => o.Name).IsName();
            order.HasIndex(o => o.Name).IsUnique();
            order.HasOne(o => o.Parent).WithMany(o => o.Parts).OnDelete(DeleteBehavior.Cascade);
            order.HasData(new Order());
        });
    }

    public override int SaveChanges() => base.SaveChanges();

    async Task Write(Order order)
    {
        Database.EnsureCreated();
        Database.BeginTransaction();
        Orders.Add(order);
        await Orders.AddAsync(order);
        Attach(order);
        Orders.Remove(order);
        SaveChanges(); //! RVC0010 strict
        await SaveChangesAsync(); //! RVC0010 strict
        await Database.ExecuteSqlRawAsync("DELETE FROM Orders"); //! RVC0010 strict
        await Database.CreateExecutionStrategy().ExecuteAsync(() => SaveChangesAsync());
#if !OLDEST
        Orders.ExecuteDelete(); //! RVC0010 strict
        await Orders.ExecuteUpdateAsync(setters => setters.SetProperty(o => o.Name, "None")); //! RVC0010 strict
#endif
    }

    async Task Read(IQueryable<Order> query, Order order)
    {
        await query.LoadAsync();
        await Entry(order).Collection(o => o.Parts).LoadAsync();
        Entry(order).Collection(o => o.Parts); //! RVC0001
        query.Include(o => o.Parts); //! RVC0001
        query.AsSplitQuery(); //! RVC0001
        query.Where(o => o.Id > 0); //! RVC0001
        Orders.FromSqlRaw("DELETE FROM Orders"); //! RVC0001
        await query.AnyAsync(); //! RVC0001
        await Orders.FindAsync(1); //! RVC0001
        await Database.CanConnectAsync(); //! RVC0001
        await Database.CreateExecutionStrategy().ExecuteAsync(() => query.CountAsync()); //! RVC0001
    }

    void Forget() => Database.MigrateAsync(); //! RVC0002
}

class Initial : Migration
{
    protected override void Up(MigrationBuilder migration)
    {
        migration.CreateTable("Orders", table => new { Id = table.Column<int>() }, constraints: table => table.PrimaryKey("PK", row => row.Id));
        migration.AddColumn<string>("Name", "Orders").Annotation("Collation", "C");
        migration.Sql("ANALYZE");
    }
}
