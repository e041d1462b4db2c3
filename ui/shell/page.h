#pragma once

#include <QWidget>

namespace billhook::ui {

/// All that the shell knows of a page.
class Page : public QWidget {
    Q_OBJECT
public:
    struct Entry {
        QString id{}; ///< Also names its icon.
        QString section{};
        QString title{};
        QString reachedFrom{}; ///< The page that leads to it, if the sidebar does not.
    };

    explicit Page(Entry entry) : m_entry(std::move(entry)) { setObjectName(m_entry.id); }

    const Entry& entry() const { return m_entry; }
    virtual bool isSearchable() const { return false; }
    virtual void setSearch(const QString&) {}
    /// Opens the first row that the search found, and takes the keyboard.
    virtual void openFirst() {}
    /// The detail pane now shows this id, or nothing.
    virtual void markOpened(const QString&) {}

signals:
    void opened(const QString& id);
    void searchCleared();
    /// How many things on it need a look, for the sidebar.
    void countChanged(qsizetype count);

private:
    Entry m_entry;
};

} // namespace billhook::ui
