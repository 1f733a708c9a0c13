using Azure.Storage.Blobs;
using Azure.Storage.Queues;
using Azure.Storage.Sas;

class Files(BlobServiceClient service, BlobContainerClient container, BlobClient blob, QueueClient queue)
{
    async Task Run(Stream file)
    {
        await container.CreateIfNotExistsAsync();
        await blob.UploadAsync(file);
        await blob.DownloadToAsync(file);
        await blob.GetPropertiesAsync();
        await blob.DeleteIfExistsAsync();
        await queue.SendMessageAsync("uploaded");
        await container.ExistsAsync(); //! RVC0010 strict
        service.GetBlobContainerClient("files"); //! RVC0001
        container.GetBlobsAsync(); //! RVC0001
        blob.WithVersion("1"); //! RVC0001
        blob.GenerateSasUri(BlobSasPermissions.Read, DateTimeOffset.MaxValue); //! RVC0001
        await blob.DownloadContentAsync(); //! RVC0001
        await blob.OpenWriteAsync(overwrite: true); //! RVC0001
    }
}
