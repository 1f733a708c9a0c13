using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using Avalonia.Threading;

class Board : Window
{
    void Run(Window dialog, DrawingContext drawing, IObservable<double> widths)
    {
        Bind(WidthProperty, widths);
        SetValue(WidthProperty, 1);
        Focus();
        dialog.ShowDialog(this);
        Dispatcher.UIThread.InvokeAsync(InvalidateVisual);
        Dispatcher.UIThread.Post(async () => await Task.Delay(1));
        DispatcherTimer.RunOnce(async () => await Task.Delay(1), TimeSpan.Zero);
        Bounds.Inflate(1); //! RVC0001
        Position.WithX(0); //! RVC0001
        drawing.PushOpacity(0.5); //! RVC0001
        dialog.ShowDialog<bool>(this); //! RVC0002
    }
}
