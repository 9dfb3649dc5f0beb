#include "widgets/panels/test_mix_form.h"

#include "widgets/panels/parameter_control.h"
#include "widgets/style/controls.h"
#include "widgets/text.h"

#include <QComboBox>
#include <QGridLayout>
#include <QPushButton>

namespace sordino {
namespace {

constexpr Parameter kMixLength{.id = "length",
                               .name = translatable("core", "Length"),
                               .help = translatable("core", "Of a generated sound. A file keeps its own."),
                               .unit = translatable("core", "s"),
                               .minimum = 1,
                               .maximum = 120,
                               .defaultValue = 10,
                               .scale = Parameter::Scale::Logarithmic};

constexpr Parameter kMixSeed{
    .id = "seed",
    .name = translatable("core", "Variation"),
    .help = translatable("core", "Another number gives other noise and other notes (seed)."),
    .kind = Parameter::Kind::Integer,
    .minimum = 1,
    .maximum = 100,
    .defaultValue = 1};

constexpr Parameter kMixVarying{.id = "varying",
                                .name = translatable("core", "Vary the noise’s level"),
                                .help = translatable("core", "Give the noise a new level each second."),
                                .kind = Parameter::Kind::Toggle};

constexpr Parameter kMixPauses{.id = "pauses",
                               .name = translatable("core", "Noise alone at both ends"),
                               .help =
                                   translatable("core", "Add a second at each end, to learn the noise from."),
                               .kind = Parameter::Kind::Toggle,
                               .defaultValue = 1};

} // namespace

TestMixForm::TestMixForm(QWidget* parent) : QDialog(parent)
{
    setWindowTitle(tr("New test mix"));
    setMinimumWidth(fontMetrics().averageCharWidth() * 56);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(16, 16, 16, 16);
    column->setSpacing(10);
    column->addWidget(makeParagraph(
        tr("Sordino keeps the clean sound, and so can show how close each result comes to it."), "muted"));

    auto* grid = new QGridLayout;
    grid->setColumnStretch(1, 1);
    column->addLayout(grid);
    sound_ = addPart(Part::Sound, tr("Sound"), *grid);
    noise_ = addPart(Part::Noise, tr("Noise"), *grid);

    addControl(kMixSnr, [this](double value) { numbers_.snrDb = value; });
    ParameterControl* const length =
        addControl(kMixLength, [this](double value) { numbers_.seconds = value; });
    addControl(kMixSeed, [this](double value) { numbers_.seed = static_cast<unsigned>(value); });
    addControl(kMixPauses, [this](double on) { numbers_.pauseSeconds = on; });
    addControl(kMixVarying, [this](double on) { numbers_.varying = on != 0; });
    connect(sound_, &QComboBox::currentIndexChanged, length, [this, length] {
        length->setEnabled(std::holds_alternative<GeneratedSignal>(ingredientIn(*sound_)));
    });

    auto* cancel = new QPushButton(tr("Cancel"));
    auto* create = new QPushButton(tr("Create"));
    create->setObjectName("createMix");
    create->setProperty("role", "primary");
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(create, &QPushButton::clicked, this, &QDialog::accept);
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    buttons->addWidget(cancel);
    buttons->addWidget(create);
    column->addStretch();
    column->addLayout(buttons);
    create->setDefault(true);
}

MixRecipe TestMixForm::recipe() const
{
    MixRecipe recipe = numbers_;
    recipe.sound = ingredientIn(*sound_);
    recipe.noise = ingredientIn(*noise_);
    return recipe;
}

void TestMixForm::chooseFile(Part part, const QString& name, const std::filesystem::path& path)
{
    QComboBox& list = part == Part::Sound ? *sound_ : *noise_;
    ingredients_.emplace_back(path);
    list.addItem(name, static_cast<int>(ingredients_.size() - 1));
    list.setCurrentIndex(list.count() - 1);
}

QComboBox* TestMixForm::addPart(Part part, const QString& label, QGridLayout& grid)
{
    auto* list = new QComboBox;
    list->setObjectName(part == Part::Sound ? "mixSound" : "mixNoise");
    list->setAccessibleName(label);
    list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    const auto& usual = std::get<GeneratedSignal>(part == Part::Sound ? numbers_.sound : numbers_.noise);
    for (const Generator& generator : allGenerators()) {
        if (generator.usuallyNoise == (part == Part::Noise)) {
            ingredients_.emplace_back(GeneratedSignal{std::string(generator.id)});
            list->addItem(Text::fromCore(generator.name), static_cast<int>(ingredients_.size() - 1));
        }
        if (generator.id == usual.id) {
            list->setCurrentIndex(list->count() - 1);
        }
    }
    auto* file = new QPushButton(tr("File…"));
    file->setObjectName(list->objectName() + "File");
    connect(file, &QPushButton::clicked, this, [this, part] { emit fileWanted(part); });

    const auto row = static_cast<int>(part);
    grid.addWidget(makeLabel(label), row, 0);
    grid.addWidget(list, row, 1);
    grid.addWidget(file, row, 2);
    return list;
}

ParameterControl* TestMixForm::addControl(const Parameter& parameter, const std::function<void(double)>& take)
{
    auto* control = new ParameterControl(parameter);
    layout()->addWidget(control);
    connect(control, &ParameterControl::edited, this, take);
    take(parameter.defaultValue);
    return control;
}

MixIngredient TestMixForm::ingredientIn(const QComboBox& list) const
{
    return ingredients_.at(list.currentData().toInt());
}

} // namespace sordino
