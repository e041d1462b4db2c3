#pragma once

#include <QLineEdit>

namespace billhook::ui {

class SearchBox : public QLineEdit {
    Q_OBJECT
public:
    SearchBox();

signals:
    /// Enter or the down arrow.
    void accepted();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QAction* m_shortcut;
};

} // namespace billhook::ui
