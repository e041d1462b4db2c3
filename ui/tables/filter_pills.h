#pragma once

#include "ui/tables/table_filter.h"

#include <QWidget>

namespace billhook::ui {

/// A button for each term of the filter that no chip or field shows. Clicking one takes its term off.
class FilterPills : public QWidget {
public:
    explicit FilterPills(TableFilter& filter);

private:
    void present();

    TableFilter& m_filter;
    FilterTerms m_shown;
};

} // namespace billhook::ui
