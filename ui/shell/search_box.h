#pragma once

#include <QLineEdit>

namespace billhook::ui {

class SearchBox : public QLineEdit {
    Q_OBJECT
public:
    SearchBox();

signals:
    /// The text has changed, and is not a link.
    void searched(const QString& text);
    /// Enter or the down arrow.
    void accepted();
    /// A `billhook://` link was pasted, or typed and accepted. The box is empty again.
    void linkEntered(const QString& link);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    void noteText(const QString& text);
    void accept();

    QAction* m_shortcut;
    QString m_lastText;
};

} // namespace billhook::ui
