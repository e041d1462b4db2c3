#pragma once

#include "ui/shell/page.h"
#include "ui/shell/shortcuts.h"
#include "ui/tables/filter_area.h"
#include "ui/tables/table_view.h"
#include "ui/widgets/placeholder.h"

#include <QStackedWidget>

class QBoxLayout;

namespace billhook::ui {

/// A page that is one table, with its filters, its choice of columns, and its export.
class TablePage : public Page {
    Q_OBJECT
public:
    TablePage(Session& session, const Info& info, const TableSpec& spec);

    bool isSearchable() const override { return true; }
    void setSearch(const QString& text) override;
    void openFirst() override;
    void markOpened(const QString& id) override { m_view->mark(id); }

    void addButton(QPushButton* button);
    void addFilters(QWidget* filters) { m_filters->addFields(filters); }
    /// Adds an action to the table's keyboard shortcuts and context menu.
    QAction* addRowAction(Shortcut shortcut);

    const store::Query& query() const { return m_model->query(); }
    TableFilter& filter() { return m_filters->filter(); }
    /// Leaves out the events after this place in the journal, whatever the filter.
    void holdAt(std::optional<qint64> seq);
    void selectNext();
    /// Calls `use` with the ids of the selected rows: at most `most` + 1, so that it can detect too many.
    void withSelection(qsizetype most, const std::function<void(const QStringList&)>& use);

signals:
    /// By Enter or a double click.
    void rowActivated(const QString& id);
    void filtersCleared();
    void selectionChanged(bool hasRows);

protected:
    void showEvent(QShowEvent*) override;
    void hideEvent(QHideEvent*) override { m_model->setActive(false); }

private:
    QLayout* buildHeading();
    void addCopying();
    void restoreColumns();
    void rememberColumns();
    void showOnly(const FilterTerms& terms);
    void sortBy(int column);
    void showStatus();
    Placeholder::Content placeholderContent();

    Session& m_session;
    QString m_whenEmpty;
    QString m_adviceWhenEmpty;
    TableMemory m_memory;
    TableModel* m_model;
    FilterArea* m_filters;
    TableView* m_view;
    Placeholder* m_placeholder;
    QStackedWidget* m_stack;
    QLabel* m_count;
    QPushButton* m_export;
    QBoxLayout* m_heading = nullptr;
    bool m_opensFirst = false;
    bool m_isSearchNew = false; ///< Its first answer has yet to come.
    bool m_isArrangedWithoutApps = false;
};

} // namespace billhook::ui
