using Amazon.DynamoDBv2;
using Amazon.DynamoDBv2.DataModel;
using Amazon.DynamoDBv2.Model;
using Amazon.S3;
using Amazon.SQS;

class Cloud(AmazonS3Client files, IAmazonSQS queue, IAmazonDynamoDB tables, IDynamoDBContext context)
{
    async Task Run(BatchWriteItemRequest writes)
    {
        await files.PutObjectAsync(new());
        await files.DeleteObjectsAsync(new());
        await files.GetObjectMetadataAsync("bucket", "key");
        await queue.SendMessageAsync("orders", "placed");
        await queue.DeleteMessageBatchAsync("orders", []); //! RVC0010 strict
        await queue.SendMessageBatchAsync("orders", []); //! RVC0001
        await tables.BatchWriteItemAsync(writes); //! RVC0001
        await files.GetObjectAsync("bucket", "key"); //! RVC0001
        files.GetPreSignedURL(new()); //! RVC0001
        context.QueryAsync<Cloud>(1); //! RVC0001
        context.CreateBatchWrite<Cloud>(); //! RVC0001
    }
}
