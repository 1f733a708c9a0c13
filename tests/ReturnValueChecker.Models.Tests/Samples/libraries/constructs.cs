using Constructs;

class Bucket(Construct scope, string id) : Construct(scope, id);

class Site : Construct
{
    Site(Construct scope) : base(scope, "Site")
    {
        Node.TryRemoveChild("Files");
        Node.Validate(); //! RVC0001
        new DependencyGroup(this); //! RVC0003
    }
}
