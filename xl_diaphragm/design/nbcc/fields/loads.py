"""Snow, wind, the walls' anchorage, and what the code's other seismic provisions need to know."""

from xl_diaphragm.base import units as u
from xl_diaphragm.base.language import OR, Words, joined
from xl_diaphragm.catalogue.loads import EXPOSURE, OPENINGS, TERRAIN, TOPOGRAPHY
from xl_diaphragm.catalogue.provisions import IRREGULARITY, PART
from xl_diaphragm.codes.nbcc.wind import DRIFT_RATIO
from xl_diaphragm.design.declare.expressions import any_of
from xl_diaphragm.design.declare.rows import Caution, Field, Note, Rule, Section, declared
from xl_diaphragm.design.declare.shared import amount, blank_with, given_with, size
from xl_diaphragm.design.nbcc.fields.building import HAZARD, W_walls, dead_load, importance, snow_load

CLIMATE = Section(Words("Snow and wind", "Neige et vent"), since=2)
snow_Ss = Field(
    Words("Ground snow load, 1 in 50", "Charge de neige au sol, 1 sur 50"),
    amount(u.PRESSURE),
    default=None,
    symbol="S_s",
    hint=Words("in place of snow_load", "au lieu de snow_load"),
    usual=(0.4, 12),
    usual_us=(12, 250),
)
snow_Sr = Field(
    Words("Associated rain load", "Charge de pluie associée"),
    amount(u.PRESSURE),
    default=None,
    symbol="S_{r,s}",
    usual=(0.05, 1),
    usual_us=(1.5, 21),
)
snow_Cw = Field(
    Words("Wind exposure factor for snow", "Coefficient d'exposition de la neige au vent"),
    EXPOSURE,
    default=1.0,
    usual=(0.5, 1),
)
q_wind = Field(
    Words("Wind pressure, 1 in 50", "Pression du vent, 1 sur 50"),
    size(u.PRESSURE),
    default=None,
    symbol="q",
    usual=(0.25, 1.3),
    usual_us=(5, 27),
)
terrain = Field(
    Words("Terrain", "Terrain"),
    TERRAIN,
    default="open",
    hint=Words("rough: for 1 km upwind", "rugueux : sur 1 km au vent"),
)
wind_Ct = Field(
    Words("Topographic factor", "Coefficient topographique"),
    TOPOGRAPHY,
    default=1.0,
    symbol="C_t",
    hint=Words("1 on level ground", "1 en terrain plat"),
    usual=(1, 3),
)
wind_openings = Field(
    Words("Doors and openings, for internal pressure", "Portes et ouvertures, pour la pression intérieure"),
    OPENINGS,
    default=None,
    hint=Words("large: doors open in a storm", "grandes : portes ouvertes par tempête"),
)
parapet = Field(
    Words("Height of the parapet", "Hauteur du parapet"),
    amount(u.LENGTH),
    default=0.0,
    symbol="h_p",
    usual=(0.1, 1.6),
    usual_us=(1, 6),
)
wind_dead_load = Field(
    Words("Dead load that holds the deck down", "Charge permanente qui retient le tablier"),
    amount(u.PRESSURE),
    default=0.1,
    symbol="w_u",
    hint=Words("the deck and its roofing alone", "le tablier et sa couverture seulement"),
    usual=(0.05, 1.2),
    usual_us=(1.5, 25),
)
wind_drift_ratio = Field(
    Words("Height over the service drift in wind", "Hauteur sur le déplacement en service dû au vent"),
    size(),
    default=DRIFT_RATIO,
    symbol="n_w",
    hint=Words("industrial buildings may take less", "moindre pour certains bâtiments industriels"),
    usual=(150, 1000),
)
has_snow = Rule(
    snow_load,
    snow_load.given | snow_Ss.given,
    Words("given, unless snow_Ss and snow_Sr are", "à donner, sauf si snow_Ss et snow_Sr le sont"),
)
one_snow = Rule(
    snow_load,
    ~snow_load.given | ~(snow_Ss.given | snow_Sr.given),
    blank_with(joined(OR, ("snow_Ss", "snow_Sr"))),
)
rain_too = Rule(snow_Sr, snow_Sr.given | ~snow_Ss.given, given_with("snow_Ss"))
sheltered = Rule(
    snow_Cw,
    importance.is_("low", "normal") | (snow_Cw >= 1),
    Words("1 above normal importance", "1 au-delà de la catégorie de risque normale"),
)
held_down = Caution(
    q_wind.given & (wind_dead_load > 0.1) & (wind_dead_load >= dead_load),
    Words(
        "wind_dead_load is not less than dead_load, but only the deck and its roofing hold the deck down",
        "wind_dead_load n'est pas inférieure à dead_load, alors que seuls le tablier et sa couverture le retiennent",
    ),
)

WALLS = Section(Words("Walls and regularity", "Murs et régularité"), since=2)
wall_weight = Field(
    Words("Weight of the heaviest wall", "Poids du mur le plus lourd"),
    size(u.PRESSURE),
    default=None,
    symbol="w_p",
    hint=Words("blank: from W_walls", "vide : d'après W_walls"),
    usual=(0.1, 8),
    usual_us=(3, 170),
)
wall_anchor = Field(
    Words("Kind of wall anchorage", "Type d'ancrage des murs"),
    PART,
    default="non-ductile",
    hint=Words("wall: a ductile connection", "mur : assemblage ductile"),
)
wall_anchor_Vr = Field(
    Words("Its factored resistance, along the wall", "Sa résistance pondérée, le long du mur"),
    size(u.UNIT_SHEAR),
    default=None,
    symbol="V_{r,p}",
    hint=Words("blank: not checked", "vide : non vérifié"),
    usual=(2.5, 60),
    usual_us=(0.15, 4),
)
weighed = Rule(
    wall_weight,
    wall_weight.given | ~wall_anchor_Vr.given | (W_walls > 0),
    Words(
        "given with wall_anchor_Vr when W_walls{suffix} is 0", "à donner avec wall_anchor_Vr si W_walls{suffix} vaut 0"
    ),
)
irregularity = Field(
    Words("Structural irregularity", "Irrégularité structurale"),
    IRREGULARITY,
    default="none",
    hint=Words("minor: types 2 to 6 and 8", "mineure : types 2 à 6 et 8"),
)


def _lesser(T: float) -> Field:
    title = Words("Lesser hazard at {:g} s", "Aléa moindre à {:g} s").format(T)
    low, high = HAZARD[T].usual or (0, 0)
    return Field(title, size(u.ACCELERATION, 10), default=None, symbol=f"S'_a({T:.1f})", usual=(low / 5, high))


ELASTIC = Section(Words("NBC 2020 Article 4.1.8.23", "Article 4.1.8.23 du CNB 2020"), since=2)
which_hazard = Note(
    Words(
        "Only for post-disaster buildings, at 5% in 50 years, and for high importance, at 10% in 50 years.",
        "Seulement pour la protection civile, à 5 % en 50 ans, et pour le risque élevé, à 10 % en 50 ans.",
    )
)
Sa_elastic_0p2, Sa_elastic_0p5, Sa_elastic_1p0, Sa_elastic_2p0, Sa_elastic_5p0 = map(_lesser, (0.2, 0.5, 1.0, 2.0, 5.0))
LESSER_HAZARD = {
    0.2: Sa_elastic_0p2,
    0.5: Sa_elastic_0p5,
    1.0: Sa_elastic_1p0,
    2.0: Sa_elastic_2p0,
    5.0: Sa_elastic_5p0,
}
whole_hazard = [
    Rule(
        Sa,
        Sa.given | ~any_of(*(each.given for each in LESSER_HAZARD.values())),
        Words("given with the other four; or clear all five", "à donner avec les quatre autres ; ou effacez les cinq"),
    )
    for Sa in LESSER_HAZARD.values()
]

SECTIONS = declared(globals())
