#pragma once

#include "ui/tables/filter_bar.h"
#include "ui/tables/table_filter.h"
#include "ui/tables/table_memory.h"
#include "ui/tables/table_model.h"

namespace billhook::ui {

/// The chips, fields and pills above a table. It turns them and the search into the model's query.
class FilterArea : public QWidget {
public:
    FilterArea(Session& session, const TableSpec& spec, TableModel& model, TableMemory memory);

    TableFilter& filter() { return m_filter; }
    void addFields(QWidget* fields);
    /// A new search lifts the filter, and an empty one puts it back.
    void setSearch(const QString& text);
    /// Works out the filter's periods anew, by the present time.
    void apply();

private:
    void connectChips();
    void remember();

    Session& m_session;
    TableModel& m_model;
    TableMemory m_memory;
    TableFilter m_filter;
    FilterBar* m_chips;
};

} // namespace billhook::ui
