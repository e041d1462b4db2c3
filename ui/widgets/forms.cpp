#include "ui/widgets/forms.h"

namespace billhook::ui {

QFormLayout* formLayout(QWidget* filled)
{
    auto* form = new QFormLayout(filled);
    form->setContentsMargins({});
    form->setHorizontalSpacing(16);
    form->setVerticalSpacing(8);
    return form;
}

QLineEdit* textField(const QString& name, const QString& label, const QString& example)
{
    auto* field = new QLineEdit;
    field->setObjectName(name);
    field->setAccessibleName(label);
    field->setPlaceholderText(example);
    return field;
}

QLineEdit* addTextField(QFormLayout& form, const QString& name, const QString& label, const QString& example)
{
    QLineEdit* field = textField(name, label, example);
    form.addRow(label, field);
    return field;
}

} // namespace billhook::ui
