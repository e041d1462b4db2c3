#include "ui/finance/invoice_filters.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/forms.h"
#include "ui/widgets/wrapping_row.h"

#include <QLayout>
#include <QRegularExpression>

namespace billhook::ui {
namespace {

/// It has no validator: dropping the comma of `12,5` would leave 125 without a word.
QLineEdit* amountField(const QString& name, const QString& label)
{
    QLineEdit* field = textField(name, label, label);
    field->setFixedWidth(std::max(88, field->fontMetrics().horizontalAdvance(label) + 26));
    return field;
}

/// Without a last separator or a lone minus, whose digits are still to come.
QString textSoFar(const QLineEdit* field)
{
    static const QRegularExpression unfinished(R"((\A-|(?<=[0-9])[.,])\z)");
    return field->text().trimmed().remove(unfinished);
}

} // namespace

InvoiceFilters::InvoiceFilters(Session& session)
    : m_session(session),
      m_month(new MonthChoice(session, tr("Any month"))),
      m_currency(new CurrencyChoice(session)),
      m_least(amountField("leastTotal", tr("At least"))),
      m_most(amountField("mostTotal", tr("At most"))),
      m_problem(plainLabel({}))
{
    m_problem->setObjectName("totalProblem");
    m_problem->setProperty("failed", true);
    m_problem->hide();
    m_review->setObjectName("reviewFilter");
    m_review->setAccessibleName(tr("Review"));
    m_review->addItems({tr("Any review"), tr("To review"), tr("Reviewed"), tr("Flagged"), tr("Exceptions")});
    setLayout(rowOf({m_month, m_currency, m_review, m_least, m_most, m_problem}));
    layout()->setSpacing(6);

    for (const QComboBox* box : std::initializer_list<QComboBox*>{m_month, m_currency, m_review})
        connect(box, &QComboBox::currentIndexChanged, this, &InvoiceFilters::apply);
    for (const QLineEdit* field : {m_least, m_most})
        connect(field, &QLineEdit::textChanged, this, &InvoiceFilters::apply);
    connect(&session, &Session::timeZoneChanged, this, &InvoiceFilters::apply);
}

void InvoiceFilters::clear()
{
    for (QComboBox* box : std::initializer_list<QComboBox*>{m_month, m_currency, m_review})
        box->setCurrentIndex(0);
    m_least->clear();
    m_most->clear();
}

void InvoiceFilters::apply()
{
    const std::optional<qint64> least = parseThousandths(textSoFar(m_least));
    const std::optional<qint64> most = parseThousandths(textSoFar(m_most));
    QString problem = most && least > most ? tr("The first amount is more than the second.") : QString();
    for (const auto& [field, amount] : {std::pair(m_most, most), std::pair(m_least, least)}) {
        if (!amount && !textSoFar(field).isEmpty())
            problem =
                tr("“%1” is not applied. Write it as in %2.")
                    .arg(field->accessibleName(), locale().toString(1250) + locale().decimalPoint() + "50");
    }
    m_problem->setText(problem);
    m_problem->setVisible(!problem.isEmpty());

    const std::optional<Month> month = m_month->month();
    emit changed({month ? month->start() : MaybeInstant(), month ? month->last() : MaybeInstant(),
                  m_currency->currency(), least, most,
                  store::reviewFilters.value(m_review->currentIndex() - 1)});
}

} // namespace billhook::ui
