#pragma once

#include <QTextBrowser>

namespace billhook::ui {

/// The address of one of the manual's pages, such as `docs/console.md#keys`.
QUrl manualUrl(const QString& page);

/// Shows the Markdown pages that are built into the console. A link leads to another of them, or, if it is
/// `http` or `https`, to the browser. Any other link does nothing.
class ManualView : public QTextBrowser {
public:
    ManualView();

    QVariant loadResource(int type, const QUrl& name) override;

protected:
    void changeEvent(QEvent* event) override;

private:
    void follow(const QUrl& link);
    void typeset(const QUrl& shown);

    bool m_typesetDark = false;
};

} // namespace billhook::ui
