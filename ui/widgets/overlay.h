#pragma once

#include <QWidget>

namespace billhook::ui {

/// Stacks widgets over the lower right corner of another, whose layout they leave alone.
class Overlay : public QWidget {
public:
    explicit Overlay(QWidget* covered);

    void add(QWidget* widget);

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void place();
};

} // namespace billhook::ui
