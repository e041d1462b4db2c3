#pragma once

#include "tests/support/http_client.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"
#include "ui/shell/main_window.h"

#include <QTableView>

// Generous, because the machine may be busy; a passing check returns as soon as it holds.
#define EVENTUALLY_EQUAL(actual, wanted) QTRY_COMPARE_WITH_TIMEOUT(actual, wanted, 10'000)
#define EVENTUALLY(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, 10'000)
#define EVENTUALLY_CONTAINS(text, part)                                                                      \
    QTRY_VERIFY2_WITH_TIMEOUT((text).contains(part), qPrintable(text), 10'000)

namespace billhook::test {

/// The real window on a scratch workspace, worked by mouse and keyboard. Its clock stands still.
class Console {
public:
    enum class Start { Fresh, AsLeft };

    explicit Console(Scratch& scratch, Start start = Start::Fresh);

    ui::MainWindow& window() { return m_window; }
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

    void click(const QString& name);
    void press(const QKeySequence& keys);
    void search(const QString& text);
    /// Answers the file dialog that is open.
    void chooseFile(const QString& path);

    QTableView* table() const { return find<QTableView>("table"); }
    /// Empty while there is no such cell.
    QString cell(int row, const QString& columnTitle) const;
    void clickRow(int row);
    void clickHeader(const QString& columnTitle);
    void clickTab(const QString& title);
    void clickLink(const QString& name, const QString& linkText);

private:
    QWidget* visible(const QString& name) const;
    int columnOf(const QString& title) const;

    ui::Session m_session;
    ui::MainWindow m_window;
};

} // namespace billhook::test
