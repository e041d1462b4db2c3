#pragma once

#include <QPushButton>

class QLabel;

namespace billhook::ui {

class ElidedLabel;

/// A button that shows one figure, and opens the details behind it.
class Tile : public QPushButton {
public:
    Tile(const QString& name, const QString& title);

    void setFigure(const QString& figure, const QString& remark, bool isAlarming = false);

private:
    QLabel* m_figure;
    ElidedLabel* m_remark;
};

} // namespace billhook::ui
