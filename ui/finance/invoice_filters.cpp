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

/// As the command line takes it, and empty if the field holds no amount.
QString amountTerm(const QLineEdit* field)
{
    const std::optional<qint64> thousandths = parseThousandths(textSoFar(field));
    if (!thousandths)
        return {};
    static const QRegularExpression emptyDecimals(R"(\.?0+\z)");
    return plainAmount({*thousandths, currenciesWithDecimals(3).first()}).remove(emptyDecimals);
}

} // namespace

InvoiceFilters::InvoiceFilters(Session& session, TableFilter& filter)
    : m_filter(filter),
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

    const auto edit = [this](const QString& name) {
        return [this, name] {
            showProblem();
            m_filter.edit({{name, terms().value(name)}});
        };
    };
    connect(m_month, &QComboBox::currentIndexChanged, this, edit("month"));
    connect(m_currency, &QComboBox::currentIndexChanged, this, edit("currency"));
    connect(m_review, &QComboBox::currentIndexChanged, this, edit("review"));
    connect(m_least, &QLineEdit::textChanged, this, edit("min"));
    connect(m_most, &QLineEdit::textChanged, this, edit("max"));
    connect(&filter, &TableFilter::replaced, this, &InvoiceFilters::present);
    filter.addControl([this] { return terms(); });
}

FilterTerms InvoiceFilters::terms() const
{
    return {{"month", m_month->currentData().toString()},
            {"currency", m_currency->currency()},
            {"review", store::reviewFilters.value(m_review->currentIndex() - 1)},
            {"min", amountTerm(m_least)},
            {"max", amountTerm(m_most)}};
}

void InvoiceFilters::present()
{
    const FilterTerms& wanted = m_filter.terms();
    m_month->setCurrentIndex(std::max(m_month->findData(wanted.value("month")), 0));
    m_currency->setCurrentIndex(std::max(m_currency->findData(wanted.value("currency")), 0));
    m_review->setCurrentIndex(static_cast<int>(store::reviewFilters.indexOf(wanted.value("review"))) + 1);
    m_least->setText(wanted.value("min").replace('.', locale().decimalPoint()));
    m_most->setText(wanted.value("max").replace('.', locale().decimalPoint()));
}

void InvoiceFilters::showProblem()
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
}

} // namespace billhook::ui
