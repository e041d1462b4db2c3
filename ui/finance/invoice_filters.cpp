#include "ui/finance/invoice_filters.h"

#include "ui/widgets/wrapping_row.h"

#include <QLayout>
#include <QLineEdit>
#include <QLocale>
#include <QRegularExpressionValidator>

namespace billhook::ui {
namespace {

QLineEdit* amountField(const QString& name, const QString& label)
{
    // Nothing can be typed that would be silently ignored.
    const QRegularExpression amount(
        QString("-?([0-9]{1,12}([.%1][0-9]{0,3})?)?").arg(QLocale().decimalPoint()));
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setAccessibleName(label);
    field->setPlaceholderText(label);
    field->setFixedWidth(std::max(88, field->fontMetrics().horizontalAdvance(label) + 26));
    field->setValidator(new QRegularExpressionValidator(amount, field));
    return field;
}

std::optional<qint64> amountTyped(const QLineEdit* field)
{
    const QString text = field->text();
    return parseThousandths(text.isEmpty() || text.back().isDigit() ? text : text.chopped(1));
}

} // namespace

InvoiceFilters::InvoiceFilters(Session& session)
    : m_session(session),
      m_month(new MonthChoice(session, tr("Any month"))),
      m_currency(new CurrencyChoice(session)),
      m_least(amountField("leastTotal", tr("At least"))),
      m_most(amountField("mostTotal", tr("At most")))
{
    m_review->setObjectName("reviewFilter");
    m_review->setAccessibleName(tr("Review"));
    m_review->addItems({tr("Any review"), tr("To review"), tr("Reviewed"), tr("Flagged"), tr("Exceptions")});
    setLayout(rowOf({m_month, m_currency, m_review, m_least, m_most}));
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
    const std::optional<Month> month = m_month->month();
    emit changed({month ? month->start() : MaybeInstant(), month ? month->last() : MaybeInstant(),
                  m_currency->currency(), amountTyped(m_least), amountTyped(m_most),
                  store::reviewFilters.value(m_review->currentIndex() - 1)});
}

} // namespace billhook::ui
