#pragma once

#include <QPushButton>

class QLabel;

namespace billhook::ui {

class ElidedLabel;

/// One figure, which leads to what is behind it.
class Tile : public QPushButton {
public:
    Tile(const QString& name, const QString& title);

    void setFigure(const QString& figure, const QString& remark, bool isAlarming = false);

private:
    QLabel* m_figure;
    ElidedLabel* m_remark;
};

} // namespace billhook::ui
