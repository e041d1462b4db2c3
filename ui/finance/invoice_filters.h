#pragma once

#include "store/listing/listing.h"
#include "ui/finance/scope_bar.h"

class QLabel;
class QLineEdit;

namespace billhook::ui {

/// Narrows invoices by month, currency, total and review.
class InvoiceFilters : public QWidget {
    Q_OBJECT
public:
    explicit InvoiceFilters(Session& session);

    void clear();

signals:
    void changed(const billhook::store::InvoiceFilter& filter);

private:
    void apply();

    Session& m_session;
    MonthChoice* m_month;
    CurrencyChoice* m_currency;
    QComboBox* m_review = new QComboBox;
    QLineEdit* m_least;
    QLineEdit* m_most;
    QLabel* m_problem;
};

} // namespace billhook::ui
