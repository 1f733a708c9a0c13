using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;

class Messages(Timestamp time, Any packed, FieldMask mask)
{
    void Run(Stream file, byte[] bytes)
    {
        time.MergeFrom(bytes);
        Timestamp.Parser.ParseDelimitedFrom(file);
        packed.TryUnpack(out time); //! RVC0010 strict
        Timestamp.Parser.ParseFrom(bytes); //! RVC0001
        Timestamp.Parser.WithDiscardUnknownFields(true); //! RVC0001
        JsonParser.Settings.Default.WithIgnoreUnknownFields(true); //! RVC0001
        mask.Union(mask); //! RVC0001
        time.Clone(); //! RVC0001
        time.ToByteArray(); //! RVC0001
    }
}
