#pragma once

#include <QHBoxLayout>

namespace billhook::ui {

/// A row that wraps to a new line where it would otherwise widen the window or cut its widgets short.
class WrappingRow : public QHBoxLayout {
public:
    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override;
    int minimumHeightForWidth(int width) const override { return heightForWidth(width); }
    QSize minimumSize() const override;
    void setGeometry(const QRect& area) override;

private:
    bool fitsIn(int width) const { return QHBoxLayout::minimumSize().width() <= width; }
    /// Each item's rectangle, relative to the top left corner.
    QList<QRect> placesIn(int width) const;
};

/// Lays the widgets out side by side, aligned left.
QLayout* rowOf(const QList<QWidget*>& widgets);

} // namespace billhook::ui
