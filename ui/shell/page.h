#pragma once

#include <QWidget>

namespace billhook::ui {

constexpr auto customerPageId = "customer";

/// All that the shell knows of a page.
class Page : public QWidget {
    Q_OBJECT
public:
    struct Info {
        QString id{}; ///< Also names its icon.
        QString section{};
        QString title{};
        QString reachedFrom{}; ///< The page that links to this one, if the sidebar does not.
    };

    explicit Page(Info info) : m_info(std::move(info)) { setObjectName(m_info.id); }

    const Info& info() const { return m_info; }
    /// For a page that is about one customer.
    virtual void setSubject(const QString&) {}
    virtual bool isSearchable() const { return false; }
    virtual void setSearch(const QString&) {}
    /// Opens the first row that the search found, and takes keyboard focus.
    virtual void openFirst() {}
    /// The detail pane now shows this id, or nothing.
    virtual void markOpened(const QString&) {}
    virtual bool hasUnsavedChanges() const { return false; }

signals:
    void opened(const QString& id);
    void searchCleared();
    void searchFoundNothing();
    /// How many items on the page need attention, for the sidebar.
    void countChanged(qsizetype count);

private:
    Info m_info;
};

} // namespace billhook::ui
