#pragma once

#include "tests/console/input.h"
#include "tests/support/http_client.h"
#include "tests/support/offline_stripe.h"
#include "tests/support/suite.h"
#include "ui/shell/launcher.h"

#include <QTableView>

namespace billhook::test {

/// For a console on that workspace whose Stripe is on that port, with nothing remembered.
ui::Launcher::Start connectedStart(const QString& folder, quint16 stripePort,
                                   const QByteArray& key = testKey);

/// Each has a button `…Fixes` and a menu `…Menu`.
inline const QStringList fixGroups{"subscription", "billing", "account"};

/// The real window, worked by mouse and keyboard.
class Console {
public:
    enum class Start { Fresh, AsLeft };

    /// On a scratch workspace, with a clock that stands still.
    explicit Console(Scratch& scratch, Start start = Start::Fresh);
    /// As the program starts it, by the computer's clock.
    explicit Console(const ui::Launcher::Start& start);

    ui::MainWindow& window() const { return m_launcher.window(); }
    ui::Session& session() const { return m_launcher.session(); }
    /// Waits until the window is that of the workspace with this name.
    bool switchesTo(const QString& name) const;
    /// Waits until the listener is up.
    quint16 port();

    /// The visible widget of that name. There must be one.
    template <class Widget = QWidget>
    Widget* find(const QString& name) const
    {
        auto* found = dynamic_cast<Widget*>(visible(name));
        if (!found)
            qFatal("Nothing visible is named %s", qPrintable(name));
        return found;
    }
    bool shows(const QString& name) const { return visible(name) != nullptr; }
    /// What a label or text shows, or nothing if it is hidden.
    QString text(const QString& name) const;

    /// Waits until the widget is shown and enabled.
    void click(const QString& name) const;
    void press(const QKeySequence& keys) const;
    /// Into whatever has the focus.
    void type(const QString& text) const;
    /// Clicks into a field, and types over what it holds.
    void fill(const QString& name, const QString& text) const;
    void closeSuggestions() const;
    void search(const QString& text) const;
    /// Opens a combo box's list, and goes to the entry by arrow keys.
    void choose(const QString& name, const QString& entry) const;
    /// Chooses the fix from whichever of the open pane's or page's menus has it.
    void beginFix(const QString& action) const;
    /// Types the path into the file dialog that is open.
    void chooseFile(const QString& path) const;

    /// Whether the page's table, if it shows one, has the rows and the count for its filters.
    bool isLoaded() const;
    QTableView* table() const { return find<QTableView>("table"); }
    /// Empty while there is no such cell.
    QString cell(int row, const QString& columnTitle) const;
    void clickRow(int row) const;
    void clickHeader(const QString& columnTitle) const;
    void clickTab(const QString& title) const;
    void clickLink(const QString& name, const QString& linkText) const;

private:
    Console(const ui::Launcher::Start& start, const Clock& clock);
    void waitUntilActive() const;
    /// The open dialog, or else the window.
    QWidget& front() const;
    QWidget* visible(const QString& name) const;
    QWidget* usable(const QString& name) const;
    int columnOf(const QString& title) const;

    /// A closing window tells the demo's sandbox to send the webhook in hand again later.
    ExpectedWarnings m_lateWebhooks{"was answered 503"};
    ui::Launcher m_launcher;
};

} // namespace billhook::test
