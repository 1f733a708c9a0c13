using Acme.Pricing;

var name = " Teapot ";
var price = new Price(20m);
var sold = new HashSet<string>();

// Bugs. The third is inside Save.
name.Trim();
price.WithTax(0.2m);
Save(name);

// Harmless, and not reported.
price.Log(name);
sold.Add(name);

static void Save(string name) => File.WriteAllTextAsync("sold.txt", name);
