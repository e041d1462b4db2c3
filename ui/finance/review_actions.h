#pragma once

#include "queries/object_details.h"
#include "ui/shell/session.h"

#include <QWidget>

class QPushButton;

namespace billhook::ui {

/// Marks the invoices in the background. A failure is shown as a notice.
void markInvoices(Session& session, const QStringList& ids, std::optional<ReviewMark> mark,
                  const QString& note = {});
/// Asks for a note first, without blocking, and then calls `marked`.
void markWithNote(
    QWidget* parent, Session& session, const QStringList& ids, ReviewMark mark,
    const std::function<void()>& marked = [] {});

/// What a reviewer can do with the invoice in the pane.
class ReviewActions : public QWidget {
public:
    explicit ReviewActions(Session& session);

    /// The widget is hidden unless `details` is about an invoice.
    void present(const ObjectDetails& details);

private:
    QString m_id;
    InvoiceDetail m_invoice;
    QPushButton* m_page;
    QPushButton* m_pdf;
};

} // namespace billhook::ui
