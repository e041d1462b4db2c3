#include "ui/fixes/option_form.h"
#include "ui/widgets/forms.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>

namespace billhook::ui {
namespace {

constexpr auto idField = "id";

void refill(QComboBox* box, const Choices& choices)
{
    const QVariant chosen = box->currentData();
    box->clear();
    for (const Choice& choice : choices)
        box->addItem(choice.label, choice.value);
    box->setCurrentIndex(std::max(box->findData(chosen), 0));
}

} // namespace

OptionForm::OptionForm(FixRequest request) : m_given(std::move(request)), m_rows(formLayout(this))
{
    if (m_given.id.isEmpty())
        m_options << FixOption{idField, tr("Id"), FixOption::Type::Word, FixOption::Required};
    for (const FixOption& option : fixNamed(m_given.action).options) {
        if (!m_given.options.contains(option.name))
            m_options << option;
    }

    m_rows->setHorizontalSpacing(12);
    m_rows->setVerticalSpacing(8);
    for (const FixOption& option : std::as_const(m_options)) {
        QWidget* field = m_fields[option.name] = fieldFor(option);
        field->setObjectName("option-" + option.name);
        field->setAccessibleName(option.label);
        option.type == FixOption::Type::Flag ? m_rows->addRow(field) : m_rows->addRow(option.label, field);
        m_rows->setRowVisible(field, !option.applies);
    }
    setVisible(!m_options.isEmpty());
}

QWidget* OptionForm::fieldFor(const FixOption& option) const
{
    if (option.type == FixOption::Type::Flag) {
        auto* box = new QCheckBox(option.label);
        connect(box, &QCheckBox::toggled, this, &OptionForm::edited);
        return box;
    }
    if (option.type == FixOption::Type::OneOf) {
        auto* box = new QComboBox;
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        connect(box, &QComboBox::activated, this,
                option.name == u"app" ? &OptionForm::appChosen : &OptionForm::edited);
        return box;
    }
    auto* line = new QLineEdit;
    if (option.type == FixOption::Type::Day)
        line->setPlaceholderText(tr("YYYY-MM-DD, in UTC"));
    connect(line, &QLineEdit::textEdited, this, &OptionForm::edited);
    return line;
}

void OptionForm::offer(const FixForm& form)
{
    m_currency = form.currency;
    for (const FixOption& option : std::as_const(m_options)) {
        const Choices choices = form.choices.value(option.name);
        QWidget* field = m_fields[option.name];
        if (option.applies)
            m_rows->setRowVisible(field, !form.leftOut.contains(option.name));
        if (auto* box = qobject_cast<QComboBox*>(field)) {
            refill(box, choices);
            m_rows->setRowVisible(box, option.need == FixOption::Required || choices.size() > 1);
        } else if (auto* line = qobject_cast<QLineEdit*>(field); line && !line->isModified()) {
            line->setText(choices.value(0).value);
            if (option.type == FixOption::Type::Sum)
                line->setPlaceholderText(form.currency.toUpper());
        }
    }
}

QString OptionForm::textOf(const QString& name) const
{
    QWidget* field = m_fields.value(name);
    if (const auto* box = qobject_cast<QComboBox*>(field))
        return box->currentData().toString();
    if (const auto* box = qobject_cast<QCheckBox*>(field))
        return box->isChecked() ? "true" : "";
    return field ? static_cast<QLineEdit*>(field)->text().trimmed() : QString();
}

QString OptionForm::valueOf(const FixOption& option) const
{
    QString text = textOf(option.name);
    const bool isNeeded =
        option.need == FixOption::Required
        || (option.need == FixOption::RequiredIfItApplies && !m_fields[option.name]->isHidden());
    if (text.isEmpty() && isNeeded)
        throw Error((option.type == FixOption::Type::OneOf ? tr("%1: there is none to choose.")
                                                           : tr("%1: fill this in to see the preview."))
                        .arg(option.label));
    if (text.isEmpty() || option.type != FixOption::Type::Sum)
        return text;

    const QString currency = m_fields.contains("currency") ? textOf("currency").toLower() : m_currency;
    const std::optional<qint64> minor = parseAmount(text, currency);
    if (minor.value_or(0) == 0)
        throw Error(tr("Write the amount as in %1, with no separator of thousands.")
                        .arg(plainAmount({1250, currency}).replace('.', QLocale().decimalPoint())));
    return QString::number(*minor);
}

FixRequest OptionForm::subject() const
{
    FixRequest request = m_given;
    if (const QString appId = textOf("app"); !appId.isEmpty())
        request.options["app"] = appId;
    return request;
}

FixRequest OptionForm::request() const
{
    FixRequest request = m_given;
    for (const FixOption& option : m_options) {
        if (const QString value = valueOf(option); !value.isEmpty())
            (option.name == idField ? request.id : request.options[option.name]) = value;
    }
    return request;
}

QWidget* OptionForm::firstOpenField() const
{
    for (const FixOption& option : m_options) {
        if (option.need == FixOption::Required || option.type == FixOption::Type::Sum
            || option.type == FixOption::Type::Flag)
            return m_fields[option.name];
    }
    return nullptr;
}

} // namespace billhook::ui
