#pragma once

#include "ui/finance/scope_bar.h"
#include "ui/tables/table_filter.h"

class QLabel;
class QLineEdit;

namespace billhook::ui {

/// Narrows invoices by month, currency, total and review.
class InvoiceFilters : public QWidget {
    Q_OBJECT
public:
    InvoiceFilters(Session& session, TableFilter& filter);

private:
    FilterTerms terms() const;
    void present();
    void showProblem();

    TableFilter& m_filter;
    MonthChoice* m_month;
    CurrencyChoice* m_currency;
    QComboBox* m_review = new QComboBox;
    QLineEdit* m_least;
    QLineEdit* m_most;
    QLabel* m_problem;
};

} // namespace billhook::ui
