#pragma once

#include "ui/tables/table_view.h"

#include <QPushButton>

class QMenu;

namespace billhook::ui {

/// A button whose menu chooses a table's columns. It also sorts, since a header cannot be reached by
/// keyboard.
class ColumnsMenu : public QPushButton {
    Q_OBJECT
public:
    ColumnsMenu(const TableModel& model, TableView& view);

signals:
    void sortWanted(int column);
    void resetWanted();

private:
    void fill();

    const TableModel& m_model;
    TableView& m_view;
    QMenu* m_menu;
};

} // namespace billhook::ui
