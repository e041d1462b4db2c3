#include "ui/finance/review_actions.h"

#include "finance/reviews.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/wrapping_row.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QDialog>
#include <QLineEdit>

namespace billhook::ui {
namespace {

QFuture<int> marking(Session& session, const QStringList& ids, std::optional<ReviewMark> mark,
                     const QString& note)
{
    return session.engine().writer().run([=, now = session.engine().now()](store::Database& db) {
        return finance::review(db, ids, mark, note, now);
    });
}

} // namespace

void markInvoices(Session& session, const QStringList& ids, std::optional<ReviewMark> mark,
                  const QString& note)
{
    whenDone(
        marking(session, ids, mark, note), &session, [](int) {},
        [&session](const QString& cause) {
            emit session.noticeWanted({Tone::Bad, Text::tr("Nothing was marked"), {cause}});
        });
}

void markWithNote(QWidget* parent, Session& session, const QStringList& ids, ReviewMark mark,
                  const std::function<void()>& marked)
{
    const int count = static_cast<int>(ids.size());
    auto* dialog = new QDialog(parent->window());
    dialog->setObjectName("noteDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(mark == ReviewMark::Flagged
                               ? Text::tr("Flag %Ln invoice(s)", nullptr, count)
                               : Text::tr("Mark %Ln invoice(s) as reviewed", nullptr, count));
    auto* note = new QLineEdit;
    note->setObjectName("reviewNote");
    note->setAccessibleName(Text::tr("Note"));
    note->setPlaceholderText(Text::tr("A note, for the audit log"));
    auto* problem = new Banner("noteProblem");
    QPushButton* cancel = pushButton(Text::tr("Cancel"), "cancelNote");
    QPushButton* save =
        pushButton(mark == ReviewMark::Flagged ? Text::tr("Flag") : Text::tr("Mark"), "saveNote", "primary");
    save->setDefault(true);
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(cancel);
    buttons->addWidget(save);
    auto* column = new QVBoxLayout(dialog);
    column->setContentsMargins(20, 18, 20, 18);
    column->setSpacing(10);
    column->addWidget(plainLabel(dialog->windowTitle(), "title"));
    column->addWidget(note);
    column->addWidget(problem);
    column->addLayout(buttons);

    QObject::connect(cancel, &QPushButton::clicked, dialog, &QDialog::reject);
    QObject::connect(dialog, &QDialog::accepted, parent, marked);
    QObject::connect(save, &QPushButton::clicked, dialog, [=, &session] {
        save->setEnabled(false);
        whenDone(
            marking(session, ids, mark, note->text()), dialog, [dialog](int) { dialog->accept(); },
            [problem, save](const QString& cause) {
                save->setEnabled(true);
                problem->setNotice({Tone::Bad, cause});
            });
    });
    dialog->resize(460, dialog->sizeHint().height());
    dialog->open();
}

ReviewActions::ReviewActions(Session& session)
    : m_page(pushButton(Text::tr("Page"), "invoicePage")), m_pdf(pushButton(Text::tr("PDF"), "invoicePdf"))
{
    QPushButton* reviewed = pushButton(Text::tr("Mark reviewed"), "markReviewed");
    QPushButton* flag = pushButton(Text::tr("Flag…"), "flagInvoice");
    reviewed->setToolTip(Text::tr("In the list: R, or Shift+R with a note"));
    flag->setToolTip(Text::tr("In the list: F"));
    for (QPushButton* button : {reviewed, flag})
        button->setEnabled(!session.isReadOnly());
    setLayout(rowOf({reviewed, flag, m_page, m_pdf}));
    layout()->setSpacing(6);
    hide();

    connect(reviewed, &QPushButton::clicked, this,
            [this, &session] { markInvoices(session, {m_id}, ReviewMark::Reviewed); });
    connect(flag, &QPushButton::clicked, this,
            [this, &session] { markWithNote(this, session, {m_id}, ReviewMark::Flagged); });
    connect(m_page, &QPushButton::clicked, this, [this] { QDesktopServices::openUrl(m_invoice.page); });
    connect(m_pdf, &QPushButton::clicked, this, [this] { QDesktopServices::openUrl(m_invoice.pdf); });
}

void ReviewActions::present(const ObjectDetails& details)
{
    m_id = details.id;
    m_invoice = details.invoice.value_or(InvoiceDetail());
    for (const auto& [button, url] : {std::pair(m_page, m_invoice.page), std::pair(m_pdf, m_invoice.pdf)}) {
        button->setEnabled(!url.isEmpty());
        button->setToolTip(
            url.isEmpty()
                ? Text::tr("Stripe gave no link for this invoice")
                : Text::tr("Open it at %1. If the link has expired, refresh the invoice from Stripe.")
                      .arg(url.host()));
    }
    setVisible(details.invoice.has_value());
}

} // namespace billhook::ui
