#pragma once

#include "store/saved_filters.h"
#include "ui/shell/session.h"
#include "ui/tables/table_filter.h"

#include <QPushButton>

class QMenu;

namespace billhook::ui {

/// A button whose menu has the table's filters by date and state, and its saved filters.
class FilterMenu : public QPushButton {
public:
    FilterMenu(Session& session, TableFilter& filter);

protected:
    void showEvent(QShowEvent*) override { loadSaved(); }

private:
    void loadSaved();
    void fill();
    void addPeriods(const FilterTerm& term);
    void addSaved();
    void remove(const QString& name);

    Session& m_session;
    TableFilter& m_filter;
    QMenu* m_menu;
    LatestRequest m_loading;
    QList<store::SavedFilter> m_saved;
};

} // namespace billhook::ui
