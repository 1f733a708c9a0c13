using Constructs;

class Bucket(Construct scope, string id) : Construct(scope, id);

class Site : Construct
{
    Site(Construct scope) : base(scope, "Site")
    {
        new Construct(this, "Group");
        new Bucket(this, "Files");
        Node.TryRemoveChild("Files"); //! RVC0010 strict
        Node.Validate(); //! RVC0001
        new DependencyGroup(this); //! RVC0003
    }
}
